"""A network, its blocks and bridges, repairs, and the types that every layer shares."""
