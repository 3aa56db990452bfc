// Prints the number of triangular sets, from the basis under lp. It follows one of the systems:
//     cat cyclic-5.sol run-triangMH.sol | polysol
LIB "triang.lib";
option(redSB);
setring s;
size(triangMH(stdfglm(imap(r, I))));
