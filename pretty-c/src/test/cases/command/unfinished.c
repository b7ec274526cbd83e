int  a;
int b;
  