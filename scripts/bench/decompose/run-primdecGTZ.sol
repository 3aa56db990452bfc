// Prints the number of primary components. It follows one of the systems:
//     cat cyclic-5.sol run-primdecGTZ.sol | polysol
LIB "primdec.lib";
size(primdecGTZ(I));
