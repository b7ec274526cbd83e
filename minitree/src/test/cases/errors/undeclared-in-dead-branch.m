if 0 then a = 1;
