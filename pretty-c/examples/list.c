/* Pointers, casts and a function pointer, typed in a hurry. */
#include <stdio.h>
#include <stdlib.h>

typedef struct node{
int value;   /* the key */
struct node*next;
}node;

static node*push(node*list,int value)
{
node*fresh=(node*)malloc(sizeof*fresh);
if(!fresh)exit(EXIT_FAILURE);
*fresh=(node){.value=value,.next=list};
return fresh;
}

static void drop(node**link,int(*unwanted)(int))
{
while(*link)
if(unwanted((*link)->value)){
node*gone=*link;
*link=gone->next;
free(gone);
}else
link=&(*link)->next;
}

static int is_odd(int n){return n&1;}

int main(void)
{
node*list=NULL;
for(int i=1;i<=6;++i)
list=push(list,i*-i);
drop(&list,is_odd);
for(node*p=list;p;p=p->next)
printf("%d%s",p->value,
p->next?", ":"\n");
return 0;
}
