WORD [[:alpha:]]+
