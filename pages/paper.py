"""The index of the paper, with a link to the step that shows each statement."""

import streamlit as st

from ecss.lessons.index import index_html
from ecss.ui import address, shell

shell.enter()
st.html(index_html(lambda to: "./" + address.query({"example": to.example, "lesson": to.lesson, "step": to.place})))
