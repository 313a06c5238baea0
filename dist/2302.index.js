export const id = 2302;
export const ids = [2302];
export const modules = {

/***/ 17203:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ statusOf)
/* harmony export */ });
/** The HTTP status behind an SDK error. Names are no guide: a HEAD has no body to take one from. */
function statusOf(error) {
    return error?.$metadata?.httpStatusCode;
}


/***/ }),

/***/ 64409:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ withScratch)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



/** Lends `use` an empty folder, and removes it afterwards. */
async function withScratch(use) {
    const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'tlc-'));
    try {
        return await use(folder);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(folder, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 32302:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S3Lake: () => (/* binding */ S3Lake)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./node_modules/@aws-sdk/client-s3/dist-cjs/index.js
var dist_cjs = __webpack_require__(53711);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/bundle/shared/aws/status.js
var aws_status = __webpack_require__(17203);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/scratch.js
var scratch = __webpack_require__(64409);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.cache/bundle/shared/storage/s3-upload.js


const PART_BYTES = 8 << 20;
const PARTS_IN_FLIGHT = 2;
/**
 * Uploads a stream of any length in constant memory. lib-storage would do the protocol, but it allocates every
 * part anew, which the garbage collector lets pile up; this fills the same few buffers again and again.
 */
async function upload(s3, target, chunks) {
    let multipart;
    let buffer = Buffer.allocUnsafe(PART_BYTES);
    let filled = 0;
    try {
        for await (const chunk of chunks) {
            for (let at = 0; at < chunk.length;) {
                if (filled === PART_BYTES) {
                    multipart ??= await Multipart.begin(s3, target);
                    buffer = await multipart.exchange(buffer);
                    filled = 0;
                }
                const piece = chunk.subarray(at, at + PART_BYTES - filled);
                buffer.set(piece, filled);
                filled += piece.length;
                at += piece.length;
            }
        }
        const rest = buffer.subarray(0, filled);
        await (multipart ? multipart.complete(rest) : put(s3, target, rest));
    }
    catch (error) {
        await multipart?.abort();
        throw error;
    }
}
async function put(s3, target, body) {
    await s3.send(new dist_cjs/* PutObjectCommand */.wKZ({ ...target, Body: body }));
}
class Multipart {
    s3;
    upload;
    mark;
    parts = [];
    sending = [];
    count = 0;
    constructor(s3, upload, mark) {
        this.s3 = s3;
        this.upload = upload;
        this.mark = mark;
    }
    static async begin(s3, target) {
        const mark = (0,external_node_crypto_.randomUUID)();
        // S3 wants to be told up front of the checksum that the SDK will add to each part.
        const checked = (await s3.config.requestChecksumCalculation()) === 'WHEN_SUPPORTED';
        const { UploadId } = await s3.send(new dist_cjs/* CreateMultipartUploadCommand */.nG4({
            ...target,
            Metadata: { upload: mark },
            ChecksumAlgorithm: checked ? 'CRC32' : undefined,
        }));
        return new Multipart(s3, { ...target, UploadId }, mark);
    }
    /** Starts sending a full buffer, and gives back one that is free. */
    async exchange(full) {
        const sent = this.send(full);
        sent.catch(() => { }); // it is awaited in its turn
        this.sending.push(sent);
        const oldest = this.sending.length > PARTS_IN_FLIGHT ? this.sending.shift() : undefined;
        return oldest ?? Buffer.allocUnsafe(PART_BYTES);
    }
    async complete(last) {
        await Promise.all([...this.sending, this.send(last)]);
        try {
            await this.s3.send(new dist_cjs/* CompleteMultipartUploadCommand */.Gym({ ...this.upload, MultipartUpload: { Parts: this.parts } }));
        }
        catch (error) {
            // It may be only the reply that was lost.
            const { Bucket, Key } = this.upload;
            const stored = await this.s3.send(new dist_cjs/* HeadObjectCommand */.l81({ Bucket, Key })).catch(() => undefined);
            if (stored?.Metadata?.upload !== this.mark)
                throw error;
        }
    }
    /** Never throws: the error that led here is the one to report. */
    async abort() {
        await Promise.allSettled(this.sending);
        await this.s3.send(new dist_cjs/* AbortMultipartUploadCommand */.tfP(this.upload)).catch(() => { });
    }
    async send(body) {
        const PartNumber = ++this.count;
        const { ETag, ChecksumCRC32 } = await this.s3.send(new dist_cjs/* UploadPartCommand */.iVK({ ...this.upload, PartNumber, Body: body }));
        this.parts[PartNumber - 1] = { PartNumber, ETag, ChecksumCRC32 };
        return body;
    }
}

;// CONCATENATED MODULE: ./.cache/bundle/shared/storage/s3-lake.js









const REMEDIES = [
    [/NoSuchBucket/, 'Create the bucket, or correct its name.'],
    [/CredentialsProviderError/, 'Set AWS credentials, for example with AWS_PROFILE or AWS_ACCESS_KEY_ID.'],
    [/ExpiredToken/, 'Sign in to AWS again.'],
    [/ 403$/, 'Check the credentials, and that they allow s3:ListBucket and reading and writing objects there.'],
    [/ 501$/, 'If this server knows no checksums, set AWS_REQUEST_CHECKSUM_CALCULATION=WHEN_REQUIRED.'],
];
class S3Lake {
    s3;
    root;
    constructor(s3, root) {
        this.s3 = s3;
        this.root = root;
    }
    url(key = '') {
        return `s3://${external_node_path_.posix.join(this.root.bucket, this.root.key, key)}`;
    }
    stat(key) {
        return this.doing('read', key, async () => {
            const head = await this.s3.send(new dist_cjs/* HeadObjectCommand */.l81(this.object(key))).catch(orAbsent);
            return head && { key, size: head.ContentLength ?? 0, version: head.ETag ?? '' };
        });
    }
    async list(folder) {
        // Hadoop marks folders with empty objects whose keys end in a slash.
        return (await this.objects(folder)).filter(({ key }) => key && !key.endsWith('/'));
    }
    read(key) {
        return this.doing('read', key, async () => {
            const reply = await this.s3.send(new dist_cjs/* GetObjectCommand */.jLs(this.object(key))).catch(orAbsent);
            return reply?.Body && Buffer.from(await reply.Body.transformToByteArray());
        });
    }
    stream(key) {
        return this.get(key, {});
    }
    readRange({ key, version }, start, end) {
        return this.get(key, { Range: `bytes=${start}-${end - 1}`, IfMatch: version });
    }
    async *get(key, part) {
        try {
            const { Body } = await this.s3.send(new dist_cjs/* GetObjectCommand */.jLs({ ...this.object(key), ...part }));
            yield* Body;
        }
        catch (error) {
            throw this.failure('read', key, error);
        }
    }
    withFile(key, use) {
        return (0,scratch/* withScratch */.h)(async (folder) => {
            const path = (0,external_node_path_.join)(folder, external_node_path_.posix.basename(key));
            await (0,promises_.pipeline)(this.stream(key), (0,external_node_fs_.createWriteStream)(path));
            return use(path);
        });
    }
    write(key, body) {
        return this.doing('write', key, () => put(this.s3, this.object(key), body));
    }
    writeStream(key, chunks) {
        return this.doing('write', key, () => upload(this.s3, this.object(key), chunks));
    }
    writeFile(key, produce) {
        return (0,scratch/* withScratch */.h)(async (folder) => {
            const path = (0,external_node_path_.join)(folder, external_node_path_.posix.basename(key));
            await produce(path);
            await this.writeStream(key, (0,external_node_fs_.createReadStream)(path, { highWaterMark: 1 << 20 }));
        });
    }
    async move(from, to) {
        const { Bucket, Key } = this.object(from);
        const CopySource = `${Bucket}/${Key}`.split('/').map(encodeURIComponent).join('/');
        await this.doing('write', to, () => this.s3.send(new dist_cjs/* CopyObjectCommand */.s9Z({ ...this.object(to), CopySource })));
        await this.remove(from);
    }
    async remove(key) {
        await this.doing('remove', key, () => this.s3.send(new dist_cjs/* DeleteObjectCommand */.k4j(this.object(key))));
    }
    async removeFolder(folder) {
        await (0,p_limit/* default */.A)(8).map(await this.objects(folder), ({ key }) => this.remove(key));
    }
    object(key) {
        return { Bucket: this.root.bucket, Key: this.root.key ? `${this.root.key}/${key}` : key };
    }
    objects(folder) {
        const { Bucket, Key: Prefix } = this.object(folder && `${folder}/`);
        const rootLength = this.object('').Key.length;
        return this.doing('list', folder, async () => {
            const entries = [];
            for await (const page of (0,dist_cjs/* paginateListObjectsV2 */.OqA)({ client: this.s3 }, { Bucket, Prefix })) {
                for (const { Key = '', Size = 0, ETag = '' } of page.Contents ?? []) {
                    entries.push({ key: Key.slice(rootLength), size: Size, version: ETag });
                }
            }
            return entries;
        });
    }
    async doing(verb, key, work) {
        try {
            return await work();
        }
        catch (error) {
            throw this.failure(verb, key, error);
        }
    }
    failure(verb, key, error) {
        if (error instanceof errors/* Failure */.HR)
            return error;
        const status = (0,aws_status/* statusOf */.c)(error);
        const kind = `${error.name} ${status}`;
        const remedy = REMEDIES.find(([pattern]) => pattern.test(kind))?.[1] ?? '';
        const cause = `${(0,errors/* messageOf */.bD)(error).replace(/\.$/, '')}${status ? ` (HTTP ${status})` : ''}`;
        return new errors/* Failure */.HR(`Cannot ${verb} ${this.url(key)}: ${cause}. ${remedy}`.trim(), { cause: error });
    }
}
/** Only a 404 means absent. A 403 may hide a file that exists. */
function orAbsent(error) {
    if ((0,aws_status/* statusOf */.c)(error) === 404 && error.name !== 'NoSuchBucket')
        return undefined;
    throw error;
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
