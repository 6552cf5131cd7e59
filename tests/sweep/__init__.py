"""Building and inspecting every catalogue size: `python run.py sweep`."""
