"""What the lessons on ears share: the ears' picture, the ledger, the piles, the first chapters and their side trips."""
