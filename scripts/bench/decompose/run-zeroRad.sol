// Prints the degree of the radical. It follows one of the systems:
//     cat cyclic-5.sol run-zeroRad.sol | polysol
LIB "primdec.lib";
ideal R = zeroRad(std(I));
vdim(std(R));
