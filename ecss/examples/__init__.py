"""Graphs to start from: designed examples, the paper's families, generators and real networks."""
