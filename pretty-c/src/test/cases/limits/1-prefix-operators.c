FILE*f;size_t * * p;
int g(node * n){return a*- b- *c& & d[+ 1];}
