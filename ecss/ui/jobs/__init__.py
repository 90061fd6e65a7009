"""Heavy work in other processes, and results shared between tabs. Nothing here imports Streamlit."""
