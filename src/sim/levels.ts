export interface Level {
  /** The player's score at which it starts. */
  readonly from: number;
  readonly balls: number;
  readonly serveSpeed: number;
  readonly aiSpeed: number;
}

export const LEVELS: readonly Level[] = [
  { from: 0, balls: 1, serveSpeed: 440, aiSpeed: 240 },
  { from: 5, balls: 2, serveSpeed: 440, aiSpeed: 300 },
  { from: 10, balls: 2, serveSpeed: 460, aiSpeed: 360 },
  { from: 15, balls: 2, serveSpeed: 480, aiSpeed: 440 },
  { from: 20, balls: 3, serveSpeed: 480, aiSpeed: 540 },
  { from: 30, balls: 3, serveSpeed: 490, aiSpeed: 670 },
  { from: 40, balls: 3, serveSpeed: 500, aiSpeed: 800 },
  { from: 50, balls: 4, serveSpeed: 500, aiSpeed: 930 },
  { from: 60, balls: 4, serveSpeed: 510, aiSpeed: 1060 },
  { from: 70, balls: 4, serveSpeed: 520, aiSpeed: 1190 },
  { from: 80, balls: 5, serveSpeed: 520, aiSpeed: 1320 },
  { from: 90, balls: 5, serveSpeed: 530, aiSpeed: 1450 },
  { from: 100, balls: 5, serveSpeed: 540, aiSpeed: 1580 },
  { from: 110, balls: 6, serveSpeed: 540, aiSpeed: 1710 },
  { from: 120, balls: 6, serveSpeed: 550, aiSpeed: 1840 },
  { from: 130, balls: 6, serveSpeed: 560, aiSpeed: 1970 },
  { from: 140, balls: 7, serveSpeed: 560, aiSpeed: 2100 },
  { from: 150, balls: 7, serveSpeed: 570, aiSpeed: 2230 },
  { from: 160, balls: 8, serveSpeed: 570, aiSpeed: 2360 },
  { from: 170, balls: 8, serveSpeed: 580, aiSpeed: 2490 },
  { from: 180, balls: 9, serveSpeed: 590, aiSpeed: 2620 },
  { from: 190, balls: 10, serveSpeed: 600, aiSpeed: 2750 },
];
