"""Times Komm's LZ77 encoder: komm_lz77.py FILE SEARCH LOOKAHEAD."""

import json
import sys
import time
import zlib

import komm
import numpy


def main(path: str, search: str, lookahead: str) -> None:
    source = numpy.fromfile(path, dtype=numpy.uint8).astype(int)
    code = komm.LempelZiv77Code(
        search_size=int(search), lookahead_size=int(lookahead), source_cardinality=256
    )
    seconds = []
    for _ in range(3):
        start = time.thread_time()
        bits = code.encode(source)
        seconds.append(time.thread_time() - start)
    checksum = zlib.crc32(numpy.packbits(bits).tobytes())
    print(json.dumps({"milliseconds": 1000 * min(seconds), "bits": len(bits), "crc32": checksum}))


if __name__ == "__main__":
    main(*sys.argv[1:])
