int  a ;
char *größe;  /* opened here
int b;
