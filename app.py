"""Run with `streamlit run app.py`, or with `ecss`."""

from ecss.ui.shell import run_app

run_app()
