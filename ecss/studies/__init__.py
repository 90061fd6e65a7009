"""The mathematics behind the pages Bounds, Compare and Tightness."""
