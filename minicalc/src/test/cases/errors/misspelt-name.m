int total;
totl = 1;
totl = count;
