"""Side trips. Each answers one "Why?" or "How?" about a block, and returns to the step that raised it."""
