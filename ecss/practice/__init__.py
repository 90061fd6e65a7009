"""The Practice page's side of an exercise: inputs, hints and the model answer. It knows nothing of Streamlit."""
