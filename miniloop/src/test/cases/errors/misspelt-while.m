int a;
whlie a do a = 0;
