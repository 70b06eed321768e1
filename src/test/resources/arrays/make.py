"""Writes the simulated MATLAB fixtures of this folder with SciPy and hdf5storage. The values are those of ArrayFilesTest."""
import hdf5storage
import numpy as np
from scipy.io import savemat

f = np.logspace(4, -1, 21)
n = np.arange(400)
i = np.array([33.0 if bin(k // 3 * 7919).count("1") % 2 else 31.0 for k in n])
u1 = 0.8 + n * 37 % 101 / 1e4
u2 = 0.7 - n * 53 % 103 / 1e4


def z(cell):
    return cell * (0.01 + 0.02 / (1 + 2j * np.pi * f * 0.005))


def structs(**fields):
    rows = np.empty(2, dtype=[(name, object) for name in fields])
    for name, values in fields.items():
        for row, value in zip(rows, values):
            row[name] = value
    return rows


FILES = {
    "vectors": dict(freq=f, Zre=z(1).real, Zim=z(1).imag, notes=np.arange(5.0)),
    "complex": dict(f=f, Z=np.array([z(1), z(2)])),
    "structs": dict(f=f, eis=structs(Z=[z(1), z(2)], cell=[1.0, 2.0], temperature=[750.0, 760.0], date=["2025-03-04 10:00", "2025-03-05 11:00"])),
    "record": dict(run=dict(current=i, voltage=np.array([u1, u2]), fs=2000.0)),
    "unnamed": dict(ai0=i / 100, ai1=u1, ai2=u2, dt=0.0005),
    "shunt": dict(ai0=i / 100, ai1=0.9 - 0.003 * i + 1e-6 * np.sin(n**2), ai2=u2, dt=0.0005),
}
for name, content in FILES.items():
    savemat(f"{name}-7.mat", content, do_compression=True)
    hdf5storage.savemat(f"{name}-7.3.mat", content, store_python_metadata=False, truncate_existing=True,
                        compress_size_threshold=1000, action_for_matlab_incompatible="error")
savemat("structs-6.mat", FILES["structs"])
savemat("record-6.mat", FILES["record"])
savemat("complex-4.mat", FILES["complex"], format="4")
savemat("matrix-7.mat", dict(data=np.column_stack([f, z(1).real, z(1).imag])), do_compression=True)
