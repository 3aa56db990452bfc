// Arguments and operands of mixed types.
LIB "matrix.lib";
option(redSB);
ring r=0,(x,y,z),dp; ideal I=x,y; module M=[x,y],[z,1]; vector v=[x,y]; matrix A[2][2]=x,y,z,1; poly f=x2+y; intmat im[2][2]=1,2,3,4; intvec iv=1,2; list L=1,2;
I*2; I*x; I+x; x+I; I+1; I*I; I^2; I^0; I*0; 0*I; I*v; v*I;
A+1; A-x; 1+A; A==A; A==1; A*(1/2); A/2; A-A; A+I;
A-M;
v*transpose(v);
transpose(v)*v;
ideal(A); ideal(M); ideal(v); module(A); module(I); matrix(M); matrix(v); matrix(f); vector(f); module(v,v); matrix(I,2,2); matrix(M,3,1); matrix(A,1,3);
matrix(v,1,2);
cleardenom(f/2); content(f*2); cleardenom(v/2); content(2*v); normalize(I); cleardenom(poly(0)); cleardenom(-x+1/2); content(-2x+4); content(x/2+1/3);
im[1,1..2]=7,8; im; im+1; im-1; 2*im; im div 2; im%2; -im; im==im; im*iv; iv+iv; transpose(iv)*im; im[1..2,1..2];
bigintmat b[2][2]=1,2,3,4; b*b; b-b; -b; b==b; bigintmat b2=im; b2; intmat(b); b[1,2]=100; b; print(b); b*im; size(b); ncols(b);
size(f); size(M); size(A); ncols(I); nrows(M); nrows(v); ncols(M); size(im); size("");
def d=3; typeof(d); def d2; typeof(d2); d2=f; typeof(d2); typeof(L[1]); typeof(x); typeof(1/2); typeof(I[1]); typeof(A[1,1]); typeof(M[1]); typeof(v[1]); typeof(im[1,1]); typeof(deg(f)); typeof(leadcoef(f));
farey(ideal(34x+50),101); farey(bigint(34),101); chinrem(list(ideal(x),ideal(2x)),list(3,5)); chinrem(list(bigint(2),bigint(3)),list(bigint(5),bigint(7)));
L[2..3]=5,6; L; L[1],L[2]=7,8; L; list L3=L[1..2]; L3; L3=L3,1; L3; L3=1; L3;
insert(L,9,5); delete(L,3); insert(L,L); L+list();
string s3="a","b"; s3; string s4=string(I),"x"; s4;
number n=1; n=n/3; n; n=2; n; n=leadcoef(f);
int i=size(I); i=deg(f); i=i^2; i; i=-i; i mod 3;
ideal J=I; J[3]=z; I; J=J[2..3]; J; J=J[1]; J; J=0; J; J=A; J; J=maxideal(1),1; J;
map ph=r,y,x; ph; ph(f); ph[3]=z; ph; ph=r,z,z,z; ph(f); map p2=basering,x2; p2(f);
subst(f,x,y,y,x); subst(f,x,0); subst(I,x,1/2); subst(2,x,1); subst(im,x,1);
std(x); std(1); std(0); std(v); std(A); groebner(f); dim(x); vdim(std(v)); syz(f); syz(A); syz(v); reduce(f,x); reduce(v,v); eliminate(f,x); intersect(x,y); quotient(x2,x); lift(x,x2); kbase(std(x),1); interred(f); minbase(f); prune(A); modulo(A,A);
coeffs(A,x); coef(f,x*y*z); coeffs(f,z); coeffs(poly(0),x); coeffs(ideal(0),x);
det(im); trace(im); det(matrix(f)); det(unitmat(3)); det(A,"Bareiss"); transpose(f); rank(matrix(im)); minor(im,1); wedge(im,2);
gcd(2,x); gcd(f,0); gcd(0,0); gcd(-4,6); gcd(bigint(4),6); lcm(4,6,10); extgcd(bigint(12),bigint(18)); extgcd(0,0); extgcd(7,-3); extgcd(x,x); extgcd(x2,poly(0));
primefactors(1); primefactors(-12); primefactors(0); primefactors(1001,10); prime(1); prime(2147483647);
varstr(basering); varstr(r,1); parstr(r); npars(r); char(r); ordstr(basering); charstr(basering); rvar(f); rvar("y"); var(2)^2; minpoly;
proc dd(){dbprint(printlevel-voice+2,"a"); dbprint(printlevel-voice+3,"b");} dd();
proc ff(int i)
{
 if(i){return("a");}
 return(0);
}
ff(1); ff(0);
proc hh(){ return(basering); } def bs=hh(); bs;
proc ii(){ list l=x,1; return(l);} ii()[1];
proc jj(list #){ return(#);} jj(1,2); jj(); jj(list(1,2),3); size(jj(I));
proc kk(list #){ #[1]; typeof(#[2]); size(#);} kk(1,I);
proc ll(){ int i; for(i=1;i<=3;i++){ if(i==2){return(i);} } } ll();
proc mm(){ qring q=std(x2); poly h=x3+y; h=reduce(h,std(0)); setring r; return(imap(q,h));} mm();
proc nn(){ def R=basering; ring t=0,(a,b,c),lp; ideal K=fetch(R,I); setring R; ideal K=fetch(t,K); return(K);} nn();
/* c */ 1; // d
2;
