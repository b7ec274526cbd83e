# Of two matches of one length the earlier wins, so the keyword comes before the names.
IF      if
NAME    [a-z][a-z0-9]*
REAL    [0-9]+\.[0-9]+
INTEGER [0-9]+
RANGE   \.\.
skip    [ \n]+
