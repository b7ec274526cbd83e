ID = [a-z]+
