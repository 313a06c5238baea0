import { existsSync } from "node:fs";
import { basename, dirname, posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseS3Url } from "./shared-aws-s3-url.js";
import { withProgress } from "./shared-context.js";
import { Failure, UsageError, messageOf, oneLine, quoted } from "./shared-errors.js";
import { FolderLake } from "./shared-storage-folder-lake.js";
import { openLake } from "./shared-storage-open.js";
import { counted } from "./shared-text-numbers.js";
import { pipeline } from "node:stream";
import { constants, createGunzip } from "node:zlib";
import { profileOf } from "./emr-profile-profile.js";
// node_modules/hyparquet/src/snappy.js
/**
* The MIT License (MIT)
* Copyright (c) 2016 Zhipeng Jia
* https://github.com/zhipeng-jia/snappyjs
*/
const WORD_MASK = [
	0,
	255,
	65535,
	0xffffff,
	0xffffffff
];
/**
* Copy bytes from one array to another
*
* @param {Uint8Array} fromArray source array
* @param {number} fromPos source position
* @param {Uint8Array} toArray destination array
* @param {number} toPos destination position
* @param {number} length number of bytes to copy
*/
function copyBytes(fromArray, fromPos, toArray, toPos, length) {
	for (let i = 0; i < length; i++) toArray[toPos + i] = fromArray[fromPos + i];
}
/**
* Decompress snappy data.
* Accepts an output buffer to avoid allocating a new buffer for each call.
*
* @param {Uint8Array} input compressed data
* @param {Uint8Array} output output buffer
*/
function snappyUncompress(input, output) {
	const inputLength = input.byteLength;
	const outputLength = output.byteLength;
	let pos = 0;
	let outPos = 0;
	while (pos < inputLength) {
		const c = input[pos];
		pos++;
		if (c < 128) break;
	}
	if (outputLength && pos >= inputLength) throw new Error("invalid snappy length header");
	while (pos < inputLength) {
		const c = input[pos];
		let len = 0;
		pos++;
		if (pos >= inputLength) throw new Error("missing eof marker");
		if ((c & 3) === 0) {
			let len = (c >>> 2) + 1;
			if (len > 60) {
				if (pos + 3 >= inputLength) throw new Error("snappy error literal pos + 3 >= inputLength");
				const lengthSize = len - 60;
				len = input[pos] + (input[pos + 1] << 8) + (input[pos + 2] << 16) + (input[pos + 3] << 24);
				len = (len & WORD_MASK[lengthSize]) + 1;
				pos += lengthSize;
			}
			if (pos + len > inputLength) throw new Error("snappy error literal exceeds input length");
			copyBytes(input, pos, output, outPos, len);
			pos += len;
			outPos += len;
		} else {
			let offset = 0;
			switch (c & 3) {
				case 1:
					len = (c >>> 2 & 7) + 4;
					offset = input[pos] + (c >>> 5 << 8);
					pos++;
					break;
				case 2:
					if (inputLength <= pos + 1) throw new Error("snappy error end of input");
					len = (c >>> 2) + 1;
					offset = input[pos] + (input[pos + 1] << 8);
					pos += 2;
					break;
				case 3:
					if (inputLength <= pos + 3) throw new Error("snappy error end of input");
					len = (c >>> 2) + 1;
					offset = input[pos] + (input[pos + 1] << 8) + (input[pos + 2] << 16) + (input[pos + 3] << 24);
					pos += 4;
			}
			if (offset === 0 || isNaN(offset)) throw new Error(`invalid offset ${offset} pos ${pos} inputLength ${inputLength}`);
			if (offset > outPos) throw new Error("cannot copy from before start of buffer");
			copyBytes(output, outPos - offset, output, outPos, len);
			outPos += len;
		}
	}
	if (outPos !== outputLength) throw new Error("premature end of input");
}
// node_modules/fzstd/esm/index.mjs
var ab = ArrayBuffer;
var u8 = Uint8Array;
var u16 = Uint16Array;
var i16 = Int16Array;
var i32 = Int32Array;
var slc = function(v, s, e) {
	if (u8.prototype.slice) return u8.prototype.slice.call(v, s, e);
	if (s == null || s < 0) s = 0;
	if (e == null || e > v.length) e = v.length;
	var n = new u8(e - s);
	n.set(v.subarray(s, e));
	return n;
};
var fill = function(v, n, s, e) {
	if (u8.prototype.fill) return u8.prototype.fill.call(v, n, s, e);
	if (s == null || s < 0) s = 0;
	if (e == null || e > v.length) e = v.length;
	for (; s < e; ++s) v[s] = n;
	return v;
};
var cpw = function(v, t, s, e) {
	if (u8.prototype.copyWithin) return u8.prototype.copyWithin.call(v, t, s, e);
	if (s == null || s < 0) s = 0;
	if (e == null || e > v.length) e = v.length;
	while (s < e) v[t++] = v[s++];
};
var ec = [
	"invalid zstd data",
	"window size too large (>2046MB)",
	"invalid block type",
	"FSE accuracy too high",
	"match distance too far back",
	"unexpected EOF"
];
var err = function(ind, msg, nt) {
	var e = new Error(msg || ec[ind]);
	e.code = ind;
	if (Error.captureStackTrace) Error.captureStackTrace(e, err);
	if (!nt) throw e;
	return e;
};
var rb = function(d, b, n) {
	var i = 0, o = 0;
	for (; i < n; ++i) o |= d[b++] << (i << 3);
	return o;
};
var b4 = function(d, b) {
	return (d[b] | d[b + 1] << 8 | d[b + 2] << 16 | d[b + 3] << 24) >>> 0;
};
var rzfh = function(dat, w) {
	var n3 = dat[0] | dat[1] << 8 | dat[2] << 16;
	if (n3 == 3126568 && dat[3] == 253) {
		var flg = dat[4];
		var ss = flg >> 5 & 1, cc = flg >> 2 & 1, df = flg & 3, fcf = flg >> 6;
		if (flg & 8) err(0);
		var bt = 6 - ss;
		var db = df == 3 ? 4 : df;
		var di = rb(dat, bt, db);
		bt += db;
		var fsb = fcf ? 1 << fcf : ss;
		var fss = rb(dat, bt, fsb) + (fcf == 1 && 256);
		var ws = fss;
		if (!ss) {
			var wb = 1 << 10 + (dat[5] >> 3);
			ws = wb + (wb >> 3) * (dat[5] & 7);
		}
		if (ws > 0x7fe00000) err(1);
		var buf = new u8((w == 1 ? fss || ws : w ? 0 : ws) + 12);
		buf[0] = 1, buf[4] = 4, buf[8] = 8;
		return {
			b: bt + fsb,
			y: 0,
			l: 0,
			d: di,
			w: w && w != 1 ? w : buf.subarray(12),
			e: ws,
			o: new i32(buf.buffer, 0, 3),
			u: fss,
			c: cc,
			m: Math.min(131072, ws)
		};
	} else if ((n3 >> 4 | dat[3] << 20) == 25481893) return b4(dat, 4) + 8;
	err(0);
};
var msb = function(val) {
	var bits = 0;
	for (; 1 << bits <= val; ++bits);
	return bits - 1;
};
var rfse = function(dat, bt, mal) {
	var tpos = (bt << 3) + 4;
	var al = (dat[bt] & 15) + 5;
	if (al > mal) err(3);
	var sz = 1 << al;
	var probs = sz, sym = -1, re = -1, i = -1, ht = sz;
	var buf = new ab(512 + (sz << 2));
	var freq = new i16(buf, 0, 256);
	var dstate = new u16(buf, 0, 256);
	var nstate = new u16(buf, 512, sz);
	var bb1 = 512 + (sz << 1);
	var syms = new u8(buf, bb1, sz);
	var nbits = new u8(buf, bb1 + sz);
	while (sym < 255 && probs > 0) {
		var bits = msb(probs + 1);
		var cbt = tpos >> 3;
		var msk = (1 << bits + 1) - 1;
		var val = (dat[cbt] | dat[cbt + 1] << 8 | dat[cbt + 2] << 16) >> (tpos & 7) & msk;
		var msk1fb = (1 << bits) - 1;
		var msv = msk - probs - 1;
		var sval = val & msk1fb;
		if (sval < msv) tpos += bits, val = sval;
		else {
			tpos += bits + 1;
			if (val > msk1fb) val -= msv;
		}
		freq[++sym] = --val;
		if (val == -1) {
			probs += val;
			syms[--ht] = sym;
		} else probs -= val;
		if (!val) do {
			var rbt = tpos >> 3;
			re = (dat[rbt] | dat[rbt + 1] << 8) >> (tpos & 7) & 3;
			tpos += 2;
			sym += re;
		} while (re == 3);
	}
	if (sym > 255 || probs) err(0);
	var sympos = 0;
	var sstep = (sz >> 1) + (sz >> 3) + 3;
	var smask = sz - 1;
	for (var s = 0; s <= sym; ++s) {
		var sf = freq[s];
		if (sf < 1) {
			dstate[s] = -sf;
			continue;
		}
		for (i = 0; i < sf; ++i) {
			syms[sympos] = s;
			do
				sympos = sympos + sstep & smask;
			while (sympos >= ht);
		}
	}
	if (sympos) err(0);
	for (i = 0; i < sz; ++i) {
		var ns = dstate[syms[i]]++;
		var nb = nbits[i] = al - msb(ns);
		nstate[i] = (ns << nb) - sz;
	}
	return [tpos + 7 >> 3, {
		b: al,
		s: syms,
		n: nbits,
		t: nstate
	}];
};
var rhu = function(dat, bt) {
	var i = 0, wc = -1;
	var buf = new u8(292), hb = dat[bt];
	var hw = buf.subarray(0, 256);
	var rc = buf.subarray(256, 268);
	var ri = new u16(buf.buffer, 268);
	if (hb < 128) {
		var _a = rfse(dat, bt + 1, 6), ebt = _a[0], fdt = _a[1];
		bt += hb;
		var epos = ebt << 3;
		var lb = dat[bt];
		if (!lb) err(0);
		var st1 = 0, st2 = 0, btr1 = fdt.b, btr2 = btr1;
		var fpos = (++bt << 3) - 8 + msb(lb);
		for (;;) {
			fpos -= btr1;
			if (fpos < epos) break;
			var cbt = fpos >> 3;
			st1 += (dat[cbt] | dat[cbt + 1] << 8) >> (fpos & 7) & (1 << btr1) - 1;
			hw[++wc] = fdt.s[st1];
			fpos -= btr2;
			if (fpos < epos) break;
			cbt = fpos >> 3;
			st2 += (dat[cbt] | dat[cbt + 1] << 8) >> (fpos & 7) & (1 << btr2) - 1;
			hw[++wc] = fdt.s[st2];
			btr1 = fdt.n[st1];
			st1 = fdt.t[st1];
			btr2 = fdt.n[st2];
			st2 = fdt.t[st2];
		}
		if (++wc > 255) err(0);
	} else {
		wc = hb - 127;
		for (; i < wc; i += 2) {
			var byte = dat[++bt];
			hw[i] = byte >> 4;
			hw[i + 1] = byte & 15;
		}
		++bt;
	}
	var wes = 0;
	for (i = 0; i < wc; ++i) {
		var wt = hw[i];
		if (wt > 11) err(0);
		wes += wt && 1 << wt - 1;
	}
	var mb = msb(wes) + 1;
	var ts = 1 << mb;
	var rem = ts - wes;
	if (rem & rem - 1) err(0);
	hw[wc++] = msb(rem) + 1;
	for (i = 0; i < wc; ++i) {
		var wt = hw[i];
		++rc[hw[i] = wt && mb + 1 - wt];
	}
	var hbuf = new u8(ts << 1);
	var syms = hbuf.subarray(0, ts), nb = hbuf.subarray(ts);
	ri[mb] = 0;
	for (i = mb; i > 0; --i) {
		var pv = ri[i];
		fill(nb, i, pv, ri[i - 1] = pv + rc[i] * (1 << mb - i));
	}
	if (ri[0] != ts) err(0);
	for (i = 0; i < wc; ++i) {
		var bits = hw[i];
		if (bits) {
			var code = ri[bits];
			fill(syms, i, code, ri[bits] = code + (1 << mb - bits));
		}
	}
	return [bt, {
		n: nb,
		b: mb,
		s: syms
	}];
};
var dllt = (/*#__PURE__*/ rfse(/*#__PURE__*/ new u8([
	81,
	16,
	99,
	140,
	49,
	198,
	24,
	99,
	12,
	33,
	196,
	24,
	99,
	102,
	102,
	134,
	70,
	146,
	4
]), 0, 6))[1];
var dmlt = (/*#__PURE__*/ rfse(/*#__PURE__*/ new u8([
	33,
	20,
	196,
	24,
	99,
	140,
	33,
	132,
	16,
	66,
	8,
	33,
	132,
	16,
	66,
	8,
	33,
	68,
	68,
	68,
	68,
	68,
	68,
	68,
	68,
	36,
	9
]), 0, 6))[1];
var doct = (/*#__PURE__ */ rfse(/*#__PURE__*/ new u8([
	32,
	132,
	16,
	66,
	102,
	70,
	68,
	68,
	68,
	68,
	36,
	73,
	2
]), 0, 5))[1];
var b2bl = function(b, s) {
	var len = b.length, bl = new i32(len);
	for (var i = 0; i < len; ++i) {
		bl[i] = s;
		s += 1 << b[i];
	}
	return bl;
};
var llb = /*#__PURE__ */ new u8((/*#__PURE__ */ new i32([
	0,
	0,
	0,
	0,
	16843009,
	50528770,
	0x8070604,
	0xc0b0a09,
	269422093
])).buffer, 0, 36);
var llbl = /*#__PURE__ */ b2bl(llb, 0);
var mlb = /*#__PURE__ */ new u8((/*#__PURE__ */ new i32([
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	16843009,
	50528770,
	0x7050404,
	0xb0a0908,
	0xf0e0d0c,
	16
])).buffer, 0, 53);
var mlbl = /*#__PURE__ */ b2bl(mlb, 3);
var dhu = function(dat, out, hu) {
	var len = dat.length, ss = out.length, lb = dat[len - 1], msk = (1 << hu.b) - 1, eb = -hu.b;
	if (!lb) err(0);
	var st = 0, btr = hu.b, pos = (len << 3) - 8 + msb(lb) - btr, i = -1;
	for (; pos > eb && i < ss;) {
		var cbt = pos >> 3;
		var val = (dat[cbt] | dat[cbt + 1] << 8 | dat[cbt + 2] << 16) >> (pos & 7);
		st = (st << btr | val) & msk;
		out[++i] = hu.s[st];
		pos -= btr = hu.n[st];
	}
	if (pos != eb || i + 1 != ss) err(0);
};
var dhu4 = function(dat, out, hu) {
	var bt = 6;
	var sz1 = out.length + 3 >> 2, sz2 = sz1 << 1, sz3 = sz1 + sz2;
	dhu(dat.subarray(bt, bt += dat[0] | dat[1] << 8), out.subarray(0, sz1), hu);
	dhu(dat.subarray(bt, bt += dat[2] | dat[3] << 8), out.subarray(sz1, sz2), hu);
	dhu(dat.subarray(bt, bt += dat[4] | dat[5] << 8), out.subarray(sz2, sz3), hu);
	dhu(dat.subarray(bt), out.subarray(sz3), hu);
};
var rzb = function(dat, st, out) {
	var _a;
	var bt = st.b;
	var b0 = dat[bt], btype = b0 >> 1 & 3;
	st.l = b0 & 1;
	var sz = b0 >> 3 | dat[bt + 1] << 5 | dat[bt + 2] << 13;
	var ebt = (bt += 3) + sz;
	if (btype == 1) {
		if (bt >= dat.length) return;
		st.b = bt + 1;
		if (out) {
			fill(out, dat[bt], st.y, st.y += sz);
			return out;
		}
		return fill(new u8(sz), dat[bt]);
	}
	if (ebt > dat.length) return;
	if (btype == 0) {
		st.b = ebt;
		if (out) {
			out.set(dat.subarray(bt, ebt), st.y);
			st.y += sz;
			return out;
		}
		return slc(dat, bt, ebt);
	}
	if (btype == 2) {
		var b3 = dat[bt], lbt = b3 & 3, sf = b3 >> 2 & 3;
		var lss = b3 >> 4, lcs = 0, s4 = 0;
		if (lbt < 2) {
			if (sf & 1) lss |= dat[++bt] << 4 | (sf & 2 && dat[++bt] << 12);
			else lss = b3 >> 3;
		} else {
			s4 = sf;
			if (sf < 2) lss |= (dat[++bt] & 63) << 4, lcs = dat[bt] >> 6 | dat[++bt] << 2;
			else if (sf == 2) lss |= dat[++bt] << 4 | (dat[++bt] & 3) << 12, lcs = dat[bt] >> 2 | dat[++bt] << 6;
			else lss |= dat[++bt] << 4 | (dat[++bt] & 63) << 12, lcs = dat[bt] >> 6 | dat[++bt] << 2 | dat[++bt] << 10;
		}
		++bt;
		var buf = out ? out.subarray(st.y, st.y + st.m) : new u8(st.m);
		var spl = buf.length - lss;
		if (lbt == 0) buf.set(dat.subarray(bt, bt += lss), spl);
		else if (lbt == 1) fill(buf, dat[bt++], spl);
		else {
			var hu = st.h;
			if (lbt == 2) {
				var hud = rhu(dat, bt);
				lcs += bt - (bt = hud[0]);
				st.h = hu = hud[1];
			} else if (!hu) err(0);
			(s4 ? dhu4 : dhu)(dat.subarray(bt, bt += lcs), buf.subarray(spl), hu);
		}
		var ns = dat[bt++];
		if (ns) {
			if (ns == 255) ns = (dat[bt++] | dat[bt++] << 8) + 32512;
			else if (ns > 127) ns = ns - 128 << 8 | dat[bt++];
			var scm = dat[bt++];
			if (scm & 3) err(0);
			var dts = [
				dmlt,
				doct,
				dllt
			];
			for (var i = 2; i > -1; --i) {
				var md = scm >> (i << 1) + 2 & 3;
				if (md == 1) {
					var rbuf = new u8([
						0,
						0,
						dat[bt++]
					]);
					dts[i] = {
						s: rbuf.subarray(2, 3),
						n: rbuf.subarray(0, 1),
						t: new u16(rbuf.buffer, 0, 1),
						b: 0
					};
				} else if (md == 2) _a = rfse(dat, bt, 9 - (i & 1)), bt = _a[0], dts[i] = _a[1];
				else if (md == 3) {
					if (!st.t) err(0);
					dts[i] = st.t[i];
				}
			}
			var _b = st.t = dts, mlt = _b[0], oct = _b[1], llt = _b[2];
			var lb = dat[ebt - 1];
			if (!lb) err(0);
			var spos = (ebt << 3) - 8 + msb(lb) - llt.b, cbt = spos >> 3, oubt = 0;
			var lst = (dat[cbt] | dat[cbt + 1] << 8) >> (spos & 7) & (1 << llt.b) - 1;
			cbt = (spos -= oct.b) >> 3;
			var ost = (dat[cbt] | dat[cbt + 1] << 8) >> (spos & 7) & (1 << oct.b) - 1;
			cbt = (spos -= mlt.b) >> 3;
			var mst = (dat[cbt] | dat[cbt + 1] << 8) >> (spos & 7) & (1 << mlt.b) - 1;
			for (++ns; --ns;) {
				var llc = llt.s[lst];
				var lbtr = llt.n[lst];
				var mlc = mlt.s[mst];
				var mbtr = mlt.n[mst];
				var ofc = oct.s[ost];
				var obtr = oct.n[ost];
				cbt = (spos -= ofc) >> 3;
				var ofp = 1 << ofc;
				var off = ofp + ((dat[cbt] | dat[cbt + 1] << 8 | dat[cbt + 2] << 16 | dat[cbt + 3] << 24) >>> (spos & 7) & ofp - 1);
				cbt = (spos -= mlb[mlc]) >> 3;
				var ml = mlbl[mlc] + ((dat[cbt] | dat[cbt + 1] << 8 | dat[cbt + 2] << 16) >> (spos & 7) & (1 << mlb[mlc]) - 1);
				cbt = (spos -= llb[llc]) >> 3;
				var ll = llbl[llc] + ((dat[cbt] | dat[cbt + 1] << 8 | dat[cbt + 2] << 16) >> (spos & 7) & (1 << llb[llc]) - 1);
				cbt = (spos -= lbtr) >> 3;
				lst = llt.t[lst] + ((dat[cbt] | dat[cbt + 1] << 8) >> (spos & 7) & (1 << lbtr) - 1);
				cbt = (spos -= mbtr) >> 3;
				mst = mlt.t[mst] + ((dat[cbt] | dat[cbt + 1] << 8) >> (spos & 7) & (1 << mbtr) - 1);
				cbt = (spos -= obtr) >> 3;
				ost = oct.t[ost] + ((dat[cbt] | dat[cbt + 1] << 8) >> (spos & 7) & (1 << obtr) - 1);
				if (off > 3) {
					st.o[2] = st.o[1];
					st.o[1] = st.o[0];
					st.o[0] = off -= 3;
				} else {
					var idx = off - (ll != 0);
					if (idx) {
						off = idx == 3 ? st.o[0] - 1 : st.o[idx];
						if (idx > 1) st.o[2] = st.o[1];
						st.o[1] = st.o[0];
						st.o[0] = off;
					} else off = st.o[0];
				}
				for (var i = 0; i < ll; ++i) buf[oubt + i] = buf[spl + i];
				oubt += ll, spl += ll;
				var stin = oubt - off;
				if (stin < 0) {
					var len = -stin;
					var bs = st.e + stin;
					if (len > ml) len = ml;
					for (var i = 0; i < len; ++i) buf[oubt + i] = st.w[bs + i];
					oubt += len, ml -= len, stin = 0;
				}
				for (var i = 0; i < ml; ++i) buf[oubt + i] = buf[stin + i];
				oubt += ml;
			}
			if (oubt != spl) while (spl < buf.length) buf[oubt++] = buf[spl++];
			else oubt = buf.length;
			if (out) st.y += oubt;
			else buf = slc(buf, 0, oubt);
		} else if (out) {
			st.y += lss;
			if (spl) for (var i = 0; i < lss; ++i) buf[i] = buf[spl + i];
		} else if (spl) buf = slc(buf, spl);
		st.b = ebt;
		return buf;
	}
	err(2);
};
var cct = function(bufs, ol) {
	if (bufs.length == 1) return bufs[0];
	var buf = new u8(ol);
	for (var i = 0, b = 0; i < bufs.length; ++i) {
		var chk = bufs[i];
		buf.set(chk, b);
		b += chk.length;
	}
	return buf;
};
/**
* Decompressor for Zstandard streamed data
*/
var Decompress = /* @__PURE__ */ function() {
	/**
	* Creates a Zstandard decompressor
	* @param ondata The handler for stream data
	*/
	function Decompress(ondata) {
		this.ondata = ondata;
		this.c = [];
		this.l = 0;
		this.z = 0;
	}
	/**
	* Pushes data to be decompressed
	* @param chunk The chunk of data to push
	* @param final Whether or not this is the last chunk in the stream
	*/
	Decompress.prototype.push = function(chunk, final) {
		if (typeof this.s == "number") {
			var sub = Math.min(chunk.length, this.s);
			chunk = chunk.subarray(sub);
			this.s -= sub;
		}
		var ncs = chunk.length + this.l;
		if (!this.s) {
			if (final) {
				if (!ncs) {
					this.ondata(new u8(0), true);
					return;
				}
				if (ncs < 5) err(5);
			} else if (ncs < 18) {
				this.c.push(chunk);
				this.l = ncs;
				return;
			}
			if (this.l) {
				this.c.push(chunk);
				chunk = cct(this.c, ncs);
				this.c = [];
				this.l = 0;
			}
			if (typeof (this.s = rzfh(chunk)) == "number") return this.push(chunk, final);
		}
		if (typeof this.s != "number") {
			if (ncs < (this.z || 3)) {
				if (final) err(5);
				this.c.push(chunk);
				this.l = ncs;
				return;
			}
			if (this.l) {
				this.c.push(chunk);
				chunk = cct(this.c, ncs);
				this.c = [];
				this.l = 0;
			}
			if (!this.z && ncs < (this.z = chunk[this.s.b] & 2 ? 4 : 3 + (chunk[this.s.b] >> 3 | chunk[this.s.b + 1] << 5 | chunk[this.s.b + 2] << 13))) {
				if (final) err(5);
				this.c.push(chunk);
				this.l = ncs;
				return;
			} else this.z = 0;
			for (;;) {
				var blk = rzb(chunk, this.s);
				if (!blk) {
					if (final) err(5);
					var adc = chunk.subarray(this.s.b);
					this.s.b = 0;
					this.c.push(adc), this.l += adc.length;
					return;
				} else {
					this.ondata(blk, false);
					cpw(this.s.w, 0, blk.length);
					this.s.w.set(blk, this.s.w.length - blk.length);
				}
				if (this.s.l) {
					var rest = chunk.subarray(this.s.b);
					this.s = this.s.c * 4;
					this.push(rest, final);
					return;
				}
			}
		} else if (final) err(5);
	};
	return Decompress;
}();
// src/emr/profile/codecs.ts
/** Spark's blocks hold 32 or 64 KB by default. A larger size than this is damage, and must not be allocated. */
const MAX_BLOCK_BYTES = 64 << 20;
/** A log can be hundreds of times larger than its compressed form, so little is decompressed at a time. */
const ZSTD_STEP_BYTES = 8192;
const SNAPPY_MAGIC = "SNAPPY\0";
/** Each codec, with the bytes that its files start with. */
const CODECS = [
	["(µ/ý", zstd],
	["LZ4Block", (chunks) => blocks(chunks, lz4Block)],
	[SNAPPY_MAGIC, (chunks) => blocks(chunks, snappyBlock)],
	["ZV", (chunks) => blocks(chunks, lzfBlock)],
	["", (chunks) => pipeline(chunks, createGunzip({ finishFlush: constants.Z_SYNC_FLUSH }), () => {})]
];
const startsWith = (bytes, magic) => bytes.toString("latin1", 0, magic.length) === magic;
/** Yields the bytes unchanged if they are not compressed. */
async function* decompress(chunks) {
	const iterator = chunks[Symbol.asyncIterator]();
	try {
		let head = Buffer.alloc(0);
		while (head.length < 8) {
			const { done, value } = await iterator.next();
			if (done) break;
			head = Buffer.concat([head, value]);
		}
		async function* all() {
			yield head;
			yield* { [Symbol.asyncIterator]: () => iterator };
		}
		const decode = CODECS.find(([magic]) => startsWith(head, magic))?.[1];
		yield* decode ? decode(all()) : all();
	} finally {
		await iterator.return?.();
	}
}
async function* zstd(chunks) {
	const output = [];
	const decoder = new Decompress((block) => output.push(block));
	for await (const chunk of chunks) for (let at = 0; at < chunk.length; at += ZSTD_STEP_BYTES) {
		decoder.push(chunk.subarray(at, at + ZSTD_STEP_BYTES));
		yield* output.splice(0);
	}
}
async function* blocks(chunks, read) {
	let rest = Buffer.alloc(0);
	for await (const chunk of chunks) {
		rest = Buffer.concat([rest, chunk]);
		for (let block = read(rest); block; block = read(rest)) {
			const end = block.start + checkedSize(block.length);
			if (end > rest.length) break;
			yield block.decode(rest.subarray(block.start, end));
			rest = rest.subarray(end);
		}
	}
}
function checkedSize(bytes) {
	if (bytes > MAX_BLOCK_BYTES) throw new Error("a block has an impossible size");
	return bytes;
}
/** The block format of the library lz4-java, which the usual LZ4 libraries cannot read. */
const lz4Block = (bytes) => {
	if (bytes.length < 21) return void 0;
	if (!startsWith(bytes, "LZ4Block")) throw new Error("an LZ4 block has no header");
	const isStored = bytes.readUInt8(8) >> 4 === 1;
	const decode = (body) => isStored ? body : expand(body, bytes.readUInt32LE(13), lz4Sequence);
	return {
		start: 21,
		length: bytes.readUInt32LE(9),
		decode
	};
};
/** The stream format of the library snappy-java: a header of 16 bytes, and then each block after its length. */
const snappyBlock = (bytes) => {
	if (bytes.length < 4) return void 0;
	if (startsWith(bytes, SNAPPY_MAGIC.slice(0, 4))) return {
		start: 16,
		length: 0,
		decode: (body) => body
	};
	const decode = (body) => {
		const groups = body.subarray(0, body.findIndex((byte) => byte < 128) + 1);
		const output = new Uint8Array(checkedSize(groups.reduceRight((size, byte) => size * 128 + (byte & 127), 0)));
		snappyUncompress(body, output);
		return output;
	};
	return {
		start: 4,
		length: bytes.readUInt32BE(0),
		decode
	};
};
const lzfBlock = (bytes) => {
	if (bytes.length < 5) return void 0;
	if (!startsWith(bytes, "ZV")) throw new Error("an LZF block has no header");
	const length = bytes.readUInt16BE(3);
	if (bytes[2] === 0) return {
		start: 5,
		length,
		decode: (body) => body
	};
	return {
		start: 7,
		length,
		decode: (body) => expand(body, bytes.readUInt16BE(5), lzfSequence)
	};
};
/** Decodes a block of LZ4 or LZF. Both consist of bytes to take as they are, and of references to earlier output. */
var Expander = class {
	input;
	output;
	read = 0;
	written = 0;
	constructor(input, output) {
		this.input = input;
		this.output = output;
	}
	byte() {
		return this.input[this.read++] ?? 0;
	}
	literal(length) {
		const { input, output, read, written } = this;
		if (read + length > input.length || written + length > output.length) throw new Error("a block is too long");
		for (let at = 0; at < length; at++) output[written + at] = input[read + at] ?? 0;
		this.read += length;
		this.written += length;
	}
	/** The copy goes a byte at a time, because it may overlap the bytes that it writes. */
	repeat(distance, length) {
		const { output, written } = this;
		if (distance === 0 || distance > written || written + length > output.length) throw new Error("a block refers outside itself");
		for (let at = written; at < written + length; at++) output[at] = output[at - distance] ?? 0;
		this.written += length;
	}
};
function expand(body, size, sequence) {
	const block = new Expander(body, Buffer.allocUnsafe(checkedSize(size)));
	while (block.read < body.length) sequence(block);
	if (block.written !== size) throw new Error("a block is too short");
	return block.output;
}
function lz4Sequence(block) {
	const token = block.byte();
	block.literal(lz4Length(block, token >> 4));
	if (block.read === block.input.length) return;
	const distance = block.byte() | block.byte() << 8;
	block.repeat(distance, lz4Length(block, token & 15) + 4);
}
/** A length of 15 continues in the following bytes, up to the first that is not 255. */
function lz4Length(block, start) {
	let length = start;
	for (let more = start === 15; more;) {
		const byte = block.byte();
		length += byte;
		more = byte === 255;
	}
	return length;
}
function lzfSequence(block) {
	const control = block.byte();
	if (control < 32) {
		block.literal(control + 1);
		return;
	}
	const length = control >> 5 === 7 ? 7 + block.byte() : control >> 5;
	block.repeat(((control & 31) << 8 | block.byte()) + 1, length + 2);
}
// src/emr/profile/events.ts
const SQL_START = "org.apache.spark.sql.execution.ui.SparkListenerSQLExecutionStart";
const NEEDED = /^SparkListener(LogStart|EnvironmentUpdate|Application(Start|End)|Executor(Added|Removed)|Stage(Submitted|Completed)|Task(Start|End))$/;
const EVENT_NAME = /^\{\s*"Event"\s*:\s*"([^"]+)"/;
const NAME_BYTES = 160;
/** A query's plan can take hundreds of megabytes, so only the start of such a line is kept. */
const PLAN_LINE_BYTES = 65536;
const MAX_LINE_BYTES = 32 << 20;
const NEWLINE = 10;
/** Splits bytes into lines, and passes on the events that a profile needs. */
var EventParser = class {
	take;
	/** The lines that were Spark's own events, whether or not they were needed. A plugin can add events with other names. */
	events = 0;
	/** The lines that were neither events nor empty. */
	badLines = 0;
	pieces = [];
	length = 0;
	limit = MAX_LINE_BYTES;
	constructor(take) {
		this.take = take;
	}
	push(bytes) {
		const chunk = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
		let start = 0;
		for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
			if (!this.parse(this.lineEndingWith(chunk.subarray(start, end)))) this.badLines++;
			start = end + 1;
		}
		if (start === chunk.length || this.length > this.limit) return;
		this.pieces.push(chunk.subarray(start));
		this.length += chunk.length - start;
		const name = this.length > PLAN_LINE_BYTES && nameOf(Buffer.concat(this.pieces, NAME_BYTES));
		if (name && !NEEDED.test(name)) this.limit = PLAN_LINE_BYTES;
	}
	/** Call this at the end of each file. A last line that Spark had not finished writing is not counted as bad. */
	end() {
		this.parse(this.lineEndingWith(Buffer.alloc(0)));
	}
	lineEndingWith(last) {
		if (this.length === 0) return last;
		const line = Buffer.concat([...this.pieces, last]);
		this.pieces = [];
		this.length = 0;
		this.limit = MAX_LINE_BYTES;
		return line;
	}
	/** Returns false if the line is neither an event nor empty. */
	parse(line) {
		let name = nameOf(line);
		try {
			if (name === "org.apache.spark.sql.execution.ui.SparkListenerSQLExecutionStart") this.take(queryStart(line));
			else if (!name || NEEDED.test(name)) {
				const text = line.toString().trim();
				if (!text) return true;
				const event = JSON.parse(text);
				if (typeof event.Event !== "string") return false;
				this.take(event);
				name = event.Event;
			}
		} catch (error) {
			if (error instanceof SyntaxError || error instanceof TypeError) return false;
			throw error;
		}
		if (name?.includes("SparkListener")) this.events++;
		return true;
	}
};
const nameOf = (line) => EVENT_NAME.exec(line.toString("latin1", 0, NAME_BYTES))?.[1];
/** Reads the two fields that come before the query's plan. */
function queryStart(line) {
	const head = line.toString("utf8", 0, PLAN_LINE_BYTES);
	const description = /"description"\s*:\s*("(?:[^"\\]|\\.)*")/.exec(head)?.[1];
	const executionId = Number(/"executionId"\s*:\s*(\d+)/.exec(head)?.[1]);
	return {
		Event: SQL_START,
		executionId,
		description: description && JSON.parse(description)
	};
}
// src/emr/profile/labels.ts
const MAX_TEXT = 160;
const MAX_OPERATIONS = 5;
function shortened(text) {
	const line = oneLine(`${text}`.slice(0, 1600));
	return Buffer.from(line.length > MAX_TEXT ? `${line.slice(0, MAX_TEXT)}...` : line).toString();
}
/** The files that Spark names as a call site when the call came through Python or from one of its own threads. */
const NOT_THE_USERS = /^(\w*Method(Handle)?Accessor\w*|Method|FutureTask|CompletableFuture|Thread(PoolExecutor)?|ForkJoin\w+)\.java$|^(PythonRDD|SQLExecution|ThreadUtils|Future|Promise|SerDeUtil)\.scala$/;
/** Turns a call site such as `collect at /mnt/job.py:12` into `collect at job.py:12`, if it is in the user's code. */
function userLine(site = "") {
	const [, call, path = "", line] = /^(\S+) at (.+\.(?:py|scala|java|kt|R)):([1-9]\d*)$/.exec(site) ?? [];
	const file = path.split(/[/\\]/).at(-1) ?? "";
	if (!call || NOT_THE_USERS.test(file) || /(^|\/)(pyspark|py4j)[^/]*\/(sql\/|ml\/|core\/|rdd\.py|java_gateway)/.test(path)) return void 0;
	return shortened(`${call} at ${file}:${line}`);
}
/** Spark lists a stage's last step first, and gives each step's name inside a JSON text. */
function operationsOf(rdds) {
	const telling = rdds.flatMap(({ Scope = "" }) => /"name":"([^"]+)"/.exec(Scope)?.[1]?.trim() ?? []).filter((name) => !/^(WholeStageCodegen|mapPartitions|AQEShuffleRead)/.test(name));
	return [...new Set(telling.reverse())].slice(0, MAX_OPERATIONS);
}
function errorOf({ Reason, Description = "", ...reason }) {
	if (Reason === "ExecutorLostFailure") return shortened(`an executor was lost: ${reason["Loss Reason"] ?? "no reason is given"}`);
	if (Reason === "FetchFailed" || Reason === "Resubmitted") return "an earlier task's output was lost, usually with its executor";
	const name = reason["Class Name"] ?? Reason;
	return shortened(name.endsWith("PythonException") && Description?.trim().split("\n").at(-1) || [name, Description].filter(Boolean).join(": "));
}
// src/emr/profile/timeline.ts
/** A count that changes over time, such as the number of running tasks. */
var StepFunction = class {
	times;
	/** The count from each time on, and the area under the function up to that time. */
	counts;
	areas;
	/** `times` is sorted, and the count changes by `changes[i]` at `times[i]`. `limit` caps the count at a time. */
	constructor(times, changes, limit = () => 1e400) {
		this.times = times;
		this.counts = new Float64Array(times.length);
		this.areas = new Float64Array(times.length);
		let [count, area, before] = [
			0,
			0,
			times[0] ?? 0
		];
		for (const [at, time] of times.entries()) {
			area += (this.counts[at - 1] ?? 0) * (time - before);
			count += changes[at] ?? 0;
			before = time;
			this.counts[at] = Math.min(count, limit(time));
			this.areas[at] = area;
		}
	}
	area({ start, end }) {
		return this.areaUntil(end) - this.areaUntil(start);
	}
	get peak() {
		return this.counts.reduce((most, count) => Math.max(most, count), 0);
	}
	/** The parts of a period in which the count is 0. */
	zeroPeriods({ start, end }) {
		const periods = [];
		for (let at = -1; at < this.times.length; at++) {
			const period = {
				start: Math.max(start, this.times[at] ?? start),
				end: Math.min(end, this.times[at + 1] ?? end)
			};
			if (!this.counts[at] && period.end > period.start) periods.push(period);
		}
		return periods;
	}
	countAt(time) {
		return this.counts[this.lastChange(time)] ?? 0;
	}
	areaUntil(time) {
		const at = this.lastChange(time);
		return (this.areas[at] ?? 0) + (this.counts[at] ?? 0) * (time - (this.times[at] ?? 0));
	}
	/** Returns the index of the last change up to a time, or -1 if there is none. */
	lastChange(time) {
		let [low, high] = [0, this.times.length];
		while (low < high) {
			const middle = low + high >> 1;
			if ((this.times[middle] ?? 0) <= time) low = middle + 1;
			else high = middle;
		}
		return low - 1;
	}
};
var Timeline = class {
	coresPerTask;
	cores;
	tasks;
	constructor(tasks, coreChanges, coresPerTask) {
		this.coresPerTask = coresPerTask;
		const changes = coreChanges.toSorted(([a], [b]) => a - b);
		this.cores = new StepFunction(Float64Array.from(changes, ([time]) => time), changes.map(([, change]) => change));
		const [starts, ends] = [Float64Array.from(tasks.starts).sort(), Float64Array.from(tasks.ends).sort()];
		const [times, steps] = [new Float64Array(2 * starts.length), new Int8Array(2 * starts.length)];
		for (let started = 0, ended = 0; ended < ends.length;) {
			const isStart = (starts[started] ?? 1e400) <= (ends[ended] ?? 0);
			steps[started + ended] = isStart ? 1 : -1;
			times[started + ended] = (isStart ? starts[started++] : ends[ended++]) ?? 0;
		}
		this.tasks = new StepFunction(times, steps, (time) => Math.floor(this.cores.countAt(time) / coresPerTask) || 1e400);
	}
	get peakCores() {
		return this.cores.peak;
	}
	/** The executors' cores, multiplied by the milliseconds for which they were held in the period. */
	heldCoreMs(period) {
		return this.cores.area(period);
	}
	/** The same for the cores that were running a task of any stage. */
	busyCoreMs(period) {
		return this.tasks.area(period) * this.coresPerTask;
	}
	periodsWithoutTasks(period) {
		return this.tasks.zeroPeriods(period);
	}
};
// src/emr/profile/collector.ts
/** Spark stops a task for these reasons when another copy has finished, or when the job no longer needs it. */
const NOT_FAILURES = [
	"Success",
	"TaskKilled",
	"TaskCommitDenied"
];
/** A stage is submitted soon after its query starts, so only the newest queries' descriptions are kept. */
const MAX_QUERIES = 1e3;
var Collector = class {
	application = {};
	stages = /* @__PURE__ */ new Map();
	/** The run time and the rows of each task that succeeded, for the stages that are still running. */
	samples = /* @__PURE__ */ new Map();
	running = /* @__PURE__ */ new Map();
	tasks = {
		starts: [],
		ends: []
	};
	executors = /* @__PURE__ */ new Map();
	coreChanges = [];
	queries = /* @__PURE__ */ new Map();
	coresPerTask = 1;
	first = 1e400;
	last = 0;
	add(event) {
		const { application } = this;
		switch (event.Event) {
			case "SparkListenerLogStart":
				application.sparkVersion = event["Spark Version"];
				break;
			case "SparkListenerEnvironmentUpdate":
				this.coresPerTask = Number(event["Spark Properties"]?.["spark.task.cpus"]) || 1;
				break;
			case "SparkListenerApplicationStart":
				Object.assign(application, {
					name: shortened(event["App Name"]),
					id: event["App ID"],
					start: this.seen(event.Timestamp)
				});
				break;
			case "SparkListenerApplicationEnd":
				application.end = this.seen(event.Timestamp);
				break;
			case "SparkListenerExecutorAdded":
				application.firstExecutorAt ??= event.Timestamp;
				this.setCores(event["Executor ID"], event["Executor Info"]["Total Cores"], event.Timestamp);
				break;
			case "SparkListenerExecutorRemoved":
				this.setCores(event["Executor ID"], 0, event.Timestamp);
				break;
			case SQL_START:
				this.queries.set(`${event.executionId}`, userLine(event.description));
				this.queries.delete(`${event.executionId - MAX_QUERIES}`);
				break;
			case "SparkListenerStageSubmitted":
				this.stageOf(event["Stage Info"], event.Properties);
				break;
			case "SparkListenerStageCompleted":
				this.completeStage(event["Stage Info"]);
				break;
			case "SparkListenerTaskStart": {
				const task = event["Task Info"];
				this.running.set(task["Task ID"], {
					stage: this.stages.get(keyOf(event)),
					launch: this.seen(task["Launch Time"])
				});
				break;
			}
			case "SparkListenerTaskEnd": this.endTask(event);
		}
	}
	/** Call this once, after the last event. */
	finish(isPartial = false) {
		const { application, last, tasks } = this;
		const isFinished = application.end !== void 0;
		for (const { stage, launch } of this.running.values()) {
			const end = Math.max(launch, stage && stage.status !== "running" ? stage.end : last);
			tasks.starts.push(launch);
			tasks.ends.push(end);
			if (stage) stage.taskMs += end - launch;
		}
		for (const stage of [...this.samples.keys()]) this.close(stage, last);
		const start = application.start ?? Math.min(this.first, last);
		const stages = [...this.stages.values()];
		const lacksTasks = stages.some(({ status, spread, tasks }) => status === "completed" && spread.succeeded < .9 * tasks);
		return {
			...application,
			start,
			end: last,
			isFinished,
			isStreaming: application.isStreaming ?? false,
			isPartial: isPartial || lacksTasks || application.start === void 0,
			stages,
			timeline: new Timeline(tasks, this.coreChanges, this.coresPerTask)
		};
	}
	seen(time = this.last) {
		if (time > 0) this.first = Math.min(this.first, time);
		if (time > this.last) this.last = time;
		return time;
	}
	setCores(executor, cores, time) {
		this.coreChanges.push([this.seen(time), cores - (this.executors.get(executor) ?? 0)]);
		this.executors.set(executor, cores);
	}
	stageOf(info, properties = {}) {
		const known = this.stages.get(keyOf(info));
		if (known) return known;
		if (properties["sql.streaming.queryId"] || properties["spark.streaming.internal.batchTime"]) this.application.isStreaming = true;
		const rdds = info["RDD Info"] ?? [];
		const start = this.seen(info["Submission Time"]);
		const stage = {
			id: info["Stage ID"],
			attempt: info["Stage Attempt ID"],
			name: shortened(properties["spark.job.description"] || info["Stage Name"]),
			line: userLine(info["Stage Name"]) ?? this.queries.get(properties["spark.sql.execution.id"] ?? "") ?? userLine(properties["callSite.short"]) ?? rdds.map(({ Callsite }) => userLine(Callsite)).find(Boolean),
			operations: operationsOf(rdds),
			status: "running",
			tasks: info["Number of Tasks"],
			start,
			end: start,
			taskMs: 0,
			runMs: 0,
			gcMs: 0,
			inputBytes: 0,
			outputBytes: 0,
			shuffleReadBytes: 0,
			shuffleWriteBytes: 0,
			spilledBytes: 0,
			spilledMemoryBytes: 0,
			failedTasks: 0,
			failedMs: 0,
			retries: 0,
			hasOwnResources: Boolean(info["Resource Profile Id"]),
			usesPython: rdds.some(({ Name }) => Name === "PythonRDD"),
			spread: spreadOf([], [])
		};
		this.stages.set(keyOf(info), stage);
		this.samples.set(stage, {
			ms: [],
			rows: []
		});
		return stage;
	}
	completeStage(info) {
		const stage = this.stageOf(info);
		stage.status = info["Failure Reason"] === void 0 ? "completed" : "failed";
		this.close(stage, this.seen(info["Completion Time"]));
	}
	close(stage, end) {
		const samples = this.samples.get(stage);
		if (samples) stage.spread = spreadOf(samples.ms, samples.rows);
		stage.end = Math.max(stage.start, end);
		this.samples.delete(stage);
	}
	endTask(event) {
		const { "Task Info": task, "Task End Reason": reason, "Task Metrics": metrics } = event;
		const stage = this.stages.get(keyOf(event));
		const launch = this.seen(task["Launch Time"]);
		const ms = Math.max(0, this.seen(task["Finish Time"]) - launch);
		if (stage && !NOT_FAILURES.includes(reason.Reason)) {
			stage.failedTasks++;
			stage.failedMs += ms;
			stage.firstError ??= errorOf(reason);
		}
		if (reason.Reason === "Resubmitted") return;
		this.running.delete(task["Task ID"]);
		this.tasks.starts.push(launch);
		this.tasks.ends.push(launch + ms);
		if (!stage) return;
		const [input, shuffle] = [metrics?.["Input Metrics"], metrics?.["Shuffle Read Metrics"]];
		const runMs = metrics?.["Executor Run Time"] ?? ms;
		stage.firstTaskAt = Math.min(stage.firstTaskAt ?? launch, launch);
		stage.taskMs += ms;
		stage.runMs += runMs;
		stage.gcMs += metrics?.["JVM GC Time"] ?? 0;
		stage.inputBytes += input?.["Bytes Read"] ?? 0;
		stage.outputBytes += metrics?.["Output Metrics"]?.["Bytes Written"] ?? 0;
		stage.shuffleReadBytes += (shuffle?.["Remote Bytes Read"] ?? 0) + (shuffle?.["Local Bytes Read"] ?? 0);
		stage.shuffleWriteBytes += metrics?.["Shuffle Write Metrics"]?.["Shuffle Bytes Written"] ?? 0;
		stage.spilledBytes += metrics?.["Disk Bytes Spilled"] ?? 0;
		stage.spilledMemoryBytes += metrics?.["Memory Bytes Spilled"] ?? 0;
		if (task.Attempt > 0 && !task.Speculative) stage.retries++;
		const samples = reason.Reason === "Success" ? this.samples.get(stage) : void 0;
		samples?.ms.push(runMs);
		samples?.rows.push((input?.["Records Read"] ?? 0) + (shuffle?.["Total Records Read"] ?? 0));
	}
};
const keyOf = (ids) => `${ids["Stage ID"]}.${ids["Stage Attempt ID"]}`;
function spreadOf(ms, rows) {
	const median = (values) => Float64Array.from(values).sort()[values.length - 1 >> 1] ?? 0;
	const longestMs = ms.reduce((longest, one) => Math.max(longest, one), 0);
	return {
		succeeded: ms.length,
		medianMs: median(ms),
		longestMs,
		slowTasks: ms.filter((one) => one > longestMs / 2).length,
		medianRows: median(rows),
		rowsOfLongest: rows[ms.indexOf(longestMs)] ?? 0
	};
}
// src/emr/profile/read.ts
const ROLLING_FILE = /^events_(\d+)_(.+?)(\.(zstd|lz4|snappy|lzf))?(\.compact)?(\.gz)?$/;
/** Spark names a single file after the application's id, which has one of these forms. The last is EMR Serverless's. */
const SINGLE_FILE = /^((application_|app-|local-|spark-)[\w-]+|00[\da-z]{14})(\.(zstd|lz4|snappy|lzf))?(\.inprogress)?(\.gz)?$/;
/** Profiles the newest log below `folder`, among those whose name passes `isWanted`. Application ids rise with time. */
async function newestProfileIn(lake, folder, context, isWanted = () => true) {
	const log = eventLogsAmong(await lake.list(folder)).findLast(({ key }) => isWanted(posix.basename(key)));
	if (!log) throw new Failure(`Its event log is not in ${lake.url(folder)}. Check that the job starts a Spark session.`);
	return readProfile(lake, log, context);
}
/** Profiles the log that a user names: a file, a rolling folder, or a folder with one log, on this machine or on S3. */
async function profileAt(location, context) {
	const { lake, key } = await openLocation(location, context);
	const file = key ? await lake.stat(key) : void 0;
	if (file) return readProfile(lake, {
		key,
		files: [file],
		isPartial: false
	}, context);
	const [log, ...others] = eventLogsAmong(await lake.list(key));
	if (!log) throw new Failure(`There is no Spark event log in ${lake.url(key)}. ${WHERE_LOGS_ARE}`);
	const last = others.at(-1);
	if (last) throw new UsageError(`${lake.url(key)} has the logs of ${others.length + 1} applications. Name one, such as ${lake.url(last.key)}`);
	return readProfile(lake, log, context);
}
const WHERE_LOGS_ARE = "Give a file or a folder that Spark wrote in spark.eventLog.dir, with spark.eventLog.enabled=true.";
async function openLocation(location, { aws }) {
	const s3 = parseS3Url(location);
	if (s3) return {
		lake: await openLake(`s3://${s3.bucket}`, aws),
		key: s3.key
	};
	const path = /^file:\/(?!\/[^/])/.test(location) ? fileURLToPath(location) : location;
	if (existsSync(path)) return {
		lake: new FolderLake(dirname(resolve(path))),
		key: basename(resolve(path))
	};
	const shown = quoted(location.replace(/\/\/.*@/s, "//"));
	if (/^\w{2,}:\//.test(path)) throw new UsageError(`${shown} is not a local path or an s3:// URL. Copy the log to this machine first.`);
	throw new UsageError(`${shown} does not exist. ${WHERE_LOGS_ARE}`);
}
function eventLogsAmong(entries) {
	const logs = [];
	const rolling = /* @__PURE__ */ new Map();
	for (const file of entries) {
		const name = posix.basename(file.key);
		const [, index, , , , compact] = ROLLING_FILE.exec(name) ?? [];
		const folder = posix.dirname(file.key);
		if (index) rolling.set(folder, [...rolling.get(folder) ?? [], {
			index: Number(index),
			isCompact: Boolean(compact),
			file
		}]);
		else if (SINGLE_FILE.test(name)) logs.push({
			key: file.key,
			files: [file],
			isPartial: false
		});
	}
	for (const [key, all] of rolling) {
		const compacted = Math.max(0, ...all.map(({ index, isCompact }) => isCompact ? index : 0));
		const parts = all.filter(({ index, isCompact }) => index > compacted || index === compacted && (isCompact || index === 0)).sort((a, b) => a.index - b.index).filter(({ index }, at, sorted) => index !== sorted[at - 1]?.index);
		const isPartial = compacted > 0 || (parts.at(-1)?.index ?? 0) > parts.length;
		logs.push({
			key,
			files: parts.map(({ file }) => file),
			isPartial
		});
	}
	return logs.sort((a, b) => a.key < b.key ? -1 : 1);
}
async function readProfile(lake, { key, files, isPartial }, { log, signal }) {
	const collector = new Collector();
	const parser = new EventParser((event) => collector.add(event));
	const progress = {
		done: 0,
		total: files.reduce((total, { size }) => total + size, 0),
		unit: "bytes"
	};
	const notALog = () => {
		const remedy = key.endsWith(".zip") ? "Unpack it, and give the log inside." : WHERE_LOGS_ARE;
		return new Failure(`${lake.url(key)} is not a Spark event log. ${remedy}`);
	};
	async function* chunksOf(file) {
		for await (const chunk of lake.stream(file.key)) {
			signal?.throwIfAborted();
			progress.done += chunk.length;
			yield chunk;
		}
	}
	await withProgress(log, "The event log", () => progress, async () => {
		for (const file of files) {
			try {
				for await (const bytes of decompress(chunksOf(file))) {
					parser.push(bytes);
					if (parser.events === 0 && parser.badLines > 0) throw notALog();
				}
			} catch (error) {
				if (error instanceof Failure || signal?.aborted) throw error;
				const remedy = "syscall" in Object(error) ? "Check the path and its permissions." : "The file is damaged, so copy it again.";
				throw new Failure(`Cannot read ${lake.url(file.key)}: ${messageOf(error)}. ${remedy}`);
			}
			parser.end();
		}
	});
	if (progress.total === 0) throw new Failure(`${lake.url(key)} is empty. If the application is still running, try again later.`);
	if (parser.events === 0) throw notALog();
	const profile = profileOf(collector.finish(isPartial || parser.badLines > 0));
	if (parser.badLines > 0) profile.notes.push(`${counted(parser.badLines, "line")} of the log could not be read.`);
	return profile;
}
export { newestProfileIn, profileAt };
