"""Writes the simulated NumPy fixtures of this folder. The values are those of Samples.row."""
import numpy as np

n = np.arange(400)
t = n / 2000
i = np.array([33.0 if bin(k // 3 * 7919).count("1") % 2 else 31.0 for k in n])
u1 = 0.8 + n * 37 % 101 / 1e4
u2 = 0.7 - n * 53 % 103 / 1e4
table = np.column_stack([t, i, u1, u2]).astype("f4")

np.save("rows.npy", table)
np.save("columns.npy", np.array([t, u1, i, u2], "f4"))
np.save("fortran-big-endian.npy", np.asfortranarray(table).astype(">f8"))
np.save("no-time.npy", table[:, 1:])
np.save("structured.npy", np.rec.fromarrays([t, (1000 * i).astype("u2"), u1.astype("f4"), u2], names="t_s,i_mA,top_V,bottom_V"))
np.save("pickle.npy", np.array([{"time": 1}]))
np.savez_compressed("positional.npz", t, i, u1, u2)
np.savez_compressed("named.npz", u1=u1, u2=u2, current=i, time=t, operator="bench 3")
np.savez("rate-and-matrix.npz", fs=2000, current=i.astype("i2"), voltage=np.array([u1, u2], "f4"))
np.savez_compressed("ragged.npz", time=t, current=i[1:], voltage=u1)
np.savez_compressed("spectrum.npz", frequency=t + 1, real=u1, imag=u2)
