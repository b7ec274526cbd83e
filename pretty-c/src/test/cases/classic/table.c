/* Every kind of neighbour. */
struct pair{char*name;int n;};
int f(struct pair*p,...)
{
    #ifdef A
if(!p->n&&p[1].n){
#else
if(p){
#endif
   /* alone */
do p->n++;while(-- p->n>'a');
return(int)sizeof(long)*- -1;/* trailing */
}
else
g(L"w","s" "t",/* within */L 'c',0xE +1);
switch(*p->name){case'a':return 1?2:3;}// line
}
