"""Why a tight family reaches its ratio."""
