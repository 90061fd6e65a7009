"""Text and sheets that do not say what they are. `choice.py` tries every reading, and takes one or asks."""
