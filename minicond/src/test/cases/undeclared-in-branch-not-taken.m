if 0 then missing = 1;
