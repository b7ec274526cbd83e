WORD (a|b)*abb
