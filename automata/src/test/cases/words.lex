NAME [a-z]+
IF   if
REAL \d+\.\d+
INT  \d+
skip \.
