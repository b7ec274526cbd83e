NUMBER {digit}+
