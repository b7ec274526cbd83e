#define UNSEEN(e) #e
