/** The code points, in hexadecimal, that both faces hold and letters may use. A test checks them against the fonts. */
const RANGES = `
  20-7e a0-181 186 18a 18d-190 192-194 196-197 19a-19b 19e 1a0-1a1 1af-1b1 1b7 1bf-1c3 1cd-1dd 1e2-1e7
  1ea-1eb 1ee-1f0 1f4-1f5 1f7-201 204-205 208-209 20c-20d 218-220 222-223 226-227 250-27b 289-28c 292
  2b9 2bb-2bf 300-30d 323-329 331 384-38a 38c 38e-3a1 3a3-3ce 400-45f 462-463 472-475 490-493 496-49b
  4a0-4a3 4aa-4ab 4ae-4b3 4b6-4b7 4ba-4bb 4c0-4c4 4c7-4c8 4cf-4d1 4d4-4d9 4e2-4e3 4e6-4e9 4ee-4ef
  1e02-1e03 1e06-1e07 1e0a-1e11 1e16-1e17 1e1e-1e2b 1e32-1e3b 1e3e-1e49 1e52-1e53 1e56-1e63 1e66-1e67
  1e6a-1e6f 1e72-1e73 1e7e-1e85 1e8e-1e97 1e9e-1ef9 2007 2009-200a 2010-201e 2020-2023 2026 202f-2033
  2039-203a 20ac 2116 2122 2150-215e 2190-2193 2212 2248 2260 2264-2265 2610-2611 2713`;

export const coveredCodePoints: ReadonlySet<number> = new Set(
  RANGES.trim()
    .split(/\s+/)
    .flatMap((range) => {
      const [first = 0, last = first] = range.split('-').map((hex) => Number.parseInt(hex, 16));
      return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    }),
);
