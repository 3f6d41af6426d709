"""Writes the fixtures in the current folder. Last run with SciPy 1.10.1 and NumPy 1.24.2."""
import gzip, io, tarfile
import numpy as np
from scipy import io as sio, sparse

a = np.array([[4, -1, 0], [-1, 5, 2], [0, 2, 6]], float)
sio.mmwrite("array.mtx", a)
sio.mmwrite("array-general.mtx", a, symmetry="general")
sio.mmwrite("coordinate.mtx", sparse.coo_matrix(a), comment="two\nlines")
sio.mmwrite("integer.mtx", sparse.coo_matrix(a.astype(int)), symmetry="general")
sio.mmwrite("pattern.mtx", sparse.coo_matrix(a), field="pattern")
sio.mmwrite("unsigned.mtx", abs(a).astype("u8"))
parts = ([3.0, 1, -1, -1, 5, 2, 2, 6], ([0, 0, 0, 1, 1, 1, 2, 2], [0, 0, 1, 0, 1, 2, 1, 2]))
sio.mmwrite("repeats.mtx", sparse.coo_matrix(parts), symmetry="general")
with open("coordinate.mtx", "rb") as plain, open("coordinate.mtx.gz", "wb") as packed:
    packed.write(gzip.compress(plain.read(), mtime=0))

for code in "f8 f4 i8 i4 i2 i1 c16 f2 O".split():
    np.save(code, a.astype(code))
for code in "u8 u4 u2 u1".split():
    np.save(code, np.diag(np.array([1, 2, np.iinfo(code).max], code)))
np.save("bool", a != 0)
np.save("big-endian", np.asfortranarray(a.astype(">f8")))
for version in 2, 3:
    with open(f"version{version}.npy", "wb") as out:
        np.lib.format.write_array(out, a, (version, 0))
np.save("structured", np.zeros((3, 3), [("x", "f8")]))
np.save("vector", a[0])
np.save("oblong", a[:2])
bad = a.copy()
bad[0, 2] = 7
np.save("asymmetric", bad)
np.save("asymmetric-fortran", np.asfortranarray(bad))
bad[0, 2] = np.nan
np.save("nan", bad)
q = np.linalg.qr(np.random.default_rng(1).normal(size=(6, 6)))[0]
for code in "f8", "f4":
    np.save("rounded-" + code, q.astype(code) @ np.diag(np.arange(1, 7).astype(code)) @ q.T.astype(code))

sparse.save_npz("sparse.npz", sparse.csr_matrix(a))
sio.savemat("matlab.mat", {"A": a})
with tarfile.open("collection.tar.gz", "w:gz") as tar, open("array.mtx", "rb") as plain:
    text = plain.read()
    member = tarfile.TarInfo("a/a.mtx")
    member.size = len(text)
    tar.addfile(member, io.BytesIO(text))
