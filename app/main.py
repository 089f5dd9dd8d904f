"""The script that Streamlit runs for each visit and each click. Start it with `averted app`."""

from dashboard.shell import show

show()
