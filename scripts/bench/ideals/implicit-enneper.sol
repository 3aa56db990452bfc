// The implicit equation of Enneper's surface, from a lexicographic basis.
LIB "primdec.lib";
option(redSB);
ring r = 0,(u,v,x,y,z),lp;
ideal I = x-3u-3uv2+u3, y-3v-3u2v+v3, z-3u2+3v2;
size(std(I));
