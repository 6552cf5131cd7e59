"""The tables, as CSV. The pages in docs/methods name the origin of each."""
