"""Reading and writing graphs. `read.py` is the way in; each other reader handles one format."""
