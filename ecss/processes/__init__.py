"""Child processes for work that may have to be stopped: HiGHS's searches, and the app's jobs."""
