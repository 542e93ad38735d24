"""The look of the page and of its plots."""

BLUE = "#1f6fb2"
ORANGE = "#d9730d"
GREEN = "#23906b"
PURPLE = "#8e4a9e"
RED = "#c0392b"
GREY = "#7b8794"
INK = "#1f2933"
PALE = "#b9c2cb"
CYCLE = (BLUE, ORANGE, GREEN, PURPLE, RED, GREY, "#c9a800", "#2bb3c0", "#8c5a3c")

PLOTS = {
    "font.size": 9.5,
    "text.parse_math": False,
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "legend.edgecolor": "none",
    "legend.framealpha": 0.9,
    "legend.fontsize": 8.5,
    "lines.linewidth": 1.5,
    "lines.markersize": 3.5,
}

PAGE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1f2933; background: white;
       max-width: 1120px; margin: 2em auto; padding: 0 1.2em; overflow-wrap: anywhere }
h1 { font-size: 1.6em; margin-bottom: 0 }
h2 { font-size: 1.2em; margin-top: 2em; border-bottom: 1px solid #d9dee3 }
.subtitle, figcaption, .note { color: #52606d }
figcaption, .note { font-size: 0.88em }
.headline { font-size: 1.35em; font-weight: 600 }
.doubtful { color: #9a4a00 }
.warnings { background: #fff5e5; border-left: 4px solid #d9730d; padding: 0.6em 1em }
.warnings ul { margin: 0.2em 0 }
.figures { display: flex; flex-wrap: wrap; gap: 1.2em 1.7% }
figure { margin: 0; min-width: 280px }
img { width: 100% }
.beside { display: flex; flex-wrap: wrap; gap: 0 3em }
.figures .titled { flex: 1 1 45%; min-width: 0; font-size: 0.92em }
summary { color: #52606d; font-size: 0.88em; cursor: pointer; margin: 0.6em 0 }
.table { overflow-x: auto; margin: 1em 0 }
table { border-collapse: collapse; font-size: 0.9em; font-variant-numeric: tabular-nums }
th, td { padding: 0.25em 0.8em; border-bottom: 1px solid #e4e7eb; vertical-align: top; overflow-wrap: normal }
.numbers th, .numbers td { text-align: right; padding: 0.25em 0.5em }
.numbers td { white-space: nowrap }
.letters td { font-family: ui-monospace, monospace }
.words th, .words td { text-align: left }
"""
