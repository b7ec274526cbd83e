ID [a-z]+   # names
