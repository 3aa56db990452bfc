// Strings, intvecs and lists.
string s = "abcdef";
s[2], s[2..3], s[2,3], size(s), s+"g", s<"b";
s[2] = "X"; s;
"a\"b\\c";
intvec v = 1,-20,3;
v; print(v); v+1, v*2, v-v, -v, v div 2, v mod 2, v+intvec(1,1), v==v;
1..3, 3..1, 2:3, v[2..3];
v[5] = 5; v = v,6; v;

ring r = 0,(x,y),dp;
list L = "a",ideal(x,x2),list(2,list());
L; string(L);
list M = L,L;
size(L), size(M), size(L+L), size(list(L));
M[1][3][1] = 7; M[1][3]; L[3];
insert(list(1,2),5,1); delete(list(1,2),1);
list K; K; K[3] = 1; K; typeof(K[1]);
list copy = K; K = K+list(4); size(copy), size(K);
int a,b = 1,2; a,b = b,a; a,b;
