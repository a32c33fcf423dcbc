#!/usr/bin/python3
"""Kriges 1,500 stations onto 2.2 million cells with Yure and with dense NumPy, and compares time and answers.

Build first: mvn -DskipTests package
"""
import glob
import os
import pathlib
import subprocess
import tempfile
import time

# Let OpenBLAS choose its best kernel, on one thread so that idle spinning is not counted against it.
for name in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):
    os.environ.pop(name, None)
os.environ["OPENBLAS_NUM_THREADS"] = "1"
import numpy as np

ROOT = pathlib.Path(__file__).resolve().parent.parent
STATIONS, RANGE_KM, TILE = 1500, 20.0, 128
TILE_X, TILE_Y, ACROSS, UP = 345, 131, 9, 15  # the area of eastern Honshu's land


def xyz(lon, lat):
    lon, lat = np.radians(lon), np.radians(lat)
    return 6371 * np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def cell_centres():
    """In Yure's order: tile by tile, and in each from the north-west."""
    tile, offset = np.divmod(np.arange(ACROSS * UP * TILE * TILE), TILE * TILE)
    column = (TILE_X + tile % ACROSS) * TILE + offset % TILE
    row = (TILE_Y + tile // ACROSS) * TILE + TILE - 1 - offset // TILE
    return xyz((column + 0.5) / 320, (row + 0.5) / 480)


def dense(cells, sites, weights, whitener, dtype, chunk):
    """Distances by one matrix product, in place and in chunks that fit the cache; the variance by triangular blocks."""
    mean, explained = np.empty(len(cells)), np.zeros(len(cells))
    weights = weights.astype(dtype)
    blocks = [] if whitener is None else [
        np.ascontiguousarray(whitener[end - 250:end, :end].T, dtype) for end in range(250, STATIONS + 1, 250)
    ]
    for start in range(0, len(cells), chunk):
        if start % TILE**2 == 0:  # a nearby origin keeps single precision from cancelling
            origin = cells[start:start + TILE**2].mean(axis=0)
            s = (sites - origin) / RANGE_KM
            right = np.vstack([-2 * s.T, np.ones(len(s)), (s * s).sum(axis=1)]).astype(dtype)
        c = (cells[start:start + chunk] - origin) / RANGE_KM
        k = np.column_stack([c, (c * c).sum(axis=1), np.ones(len(c))]).astype(dtype) @ right
        np.abs(k, out=k)
        np.sqrt(k, out=k)
        np.negative(k, out=k)
        np.exp(k, out=k)
        mean[start:start + chunk] = k @ weights
        for block in blocks:
            white = k[:, :len(block)] @ block
            explained[start:start + chunk] += np.einsum("ij,ij->i", white, white)
    return mean, np.sqrt(np.maximum(0, 1 - explained))


def best_seconds_per_million(cells, sites, weights, whitener):
    results = []
    for dtype in (np.float32, np.float64):
        for chunk in (64, 256, 1024):
            start = time.process_time()
            dense(cells, sites, weights, whitener, dtype, chunk)
            results.append(((time.process_time() - start) / len(cells) * 1e6, dtype.__name__))
    return min(results)


def main():
    random = np.random.default_rng(1)
    lon = random.uniform(TILE_X, TILE_X + ACROSS, STATIONS) * TILE / 320
    lat = random.uniform(TILE_Y, TILE_Y + UP, STATIONS) * TILE / 480
    residuals = 0.25 * random.standard_normal(STATIONS)
    sites, cells = xyz(lon, lat), cell_centres()
    matrix = np.exp(-np.linalg.norm(sites[:, None] - sites[None], axis=-1) / RANGE_KM)
    weights, whitener = np.linalg.solve(matrix, residuals), np.linalg.inv(np.linalg.cholesky(matrix))
    whitener[np.abs(whitener) < 1e-12] = 0  # subnormal products would slow single precision down

    libraries = glob.glob(f"{ROOT}/app/target/lib/commons-math3*")
    classes = os.pathsep.join([f"{ROOT}/benchmarks/target/classes", f"{ROOT}/kernels/target/classes", *libraries])
    with tempfile.TemporaryDirectory() as folder:
        np.savetxt(f"{folder}/sites.csv", np.column_stack([lon, lat, residuals]), delimiter=",")
        # With the launcher's options for the compiler.
        command = ["java", "-Xmx2g", "-XX:FreqInlineSize=100", "-XX:InlineSmallCode=1000", "-cp", classes, "yure.kernels.shakemap.KrigingBenchmark", folder]
        printed = subprocess.check_output(command + [str(n) for n in (TILE_X, TILE_Y, ACROSS, UP)], text=True)
        mean, sigma = np.fromfile(f"{folder}/cells.bin", ">f8").reshape(-1, 2).T

    sample = cells[len(cells) // TILE**2 // 2 * TILE**2:][:3 * TILE**2]
    print(f"CPU seconds per million cells, {STATIONS} stations, NumPy {np.__version__}")
    for label, seconds, factor in zip(("mean", "mean and variance"), printed.split(), (None, whitener)):
        ours = float(seconds) / len(cells) * 1e6
        theirs, dtype = best_seconds_per_million(sample, sites, weights, factor)
        print(f"  {label:18} Yure {ours:.3f}  NumPy {theirs:.2f} ({dtype})  ratio {theirs / ours:.0f}")

    exact_mean, _ = dense(cells, sites, weights, None, np.float64, 64)
    _, exact_sigma = dense(cells[::11], sites, weights, whitener, np.float64, 1024)
    print(f"Largest error of the mean over all {len(cells)} cells: {np.abs(mean - exact_mean).max():.1e}")
    print(f"Largest error of the sigma over every 11th: {100 * np.abs(sigma[::11] / exact_sigma - 1).max():.2f} %")


main()
