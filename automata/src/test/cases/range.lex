A [z-a]
