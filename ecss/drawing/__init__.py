"""Pictures: layouts, the palette, and what the browser, matplotlib and TikZ each draw from."""
