"""The Streamlit app's state and parts. Only this package, `pages/` and `app.py` import Streamlit."""
