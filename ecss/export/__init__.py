"""The walkthrough as files to take away. `files.py` is the way in."""
