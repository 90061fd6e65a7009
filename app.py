"""Run with `streamlit run app.py`, or with `ecss`."""

from ecss.ui.frame import run_app

run_app()
